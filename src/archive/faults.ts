/** The stored bytes cannot be used: damaged, or not what this job may restore. The message is a clause about the entry. */
export class BadEntry extends Error {
  override readonly name = 'BadEntry';
}
