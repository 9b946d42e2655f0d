// What all tasks need: a thread's memory, checks of their input, and digests.
#include "kernel.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

// Node exports the OpenSSL that it uses, which has SHA-256 in assembly for each kind of processor. The one-call form
// is avoided, because it looks the algorithm up under a lock each time. OpenSSL's context takes 112 bytes.
struct sha256_context {
  uint64_t opaque[32];
};
int SHA256_Init(struct sha256_context *context);
int SHA256_Update(struct sha256_context *context, const void *data, size_t length);
int SHA256_Final(uint8_t *digest, struct sha256_context *context);

void sha256(const uint8_t *data, size_t length, uint8_t *digest, size_t digest_length) {
  struct sha256_context context;
  uint8_t whole[SHA256_BYTES];
  SHA256_Init(&context);
  SHA256_Update(&context, data, length);
  SHA256_Final(whole, &context);
  memcpy(digest, whole, digest_length);
}

enum { HUGE_PAGE_BYTES = 2 * 1024 * 1024 };

uint8_t *segment_buffer(struct workspace *workspace) {
  if (workspace->segment) return workspace->segment;
  void *memory = NULL;
  errno = posix_memalign(&memory, HUGE_PAGE_BYTES, MAX_SEGMENT_BYTES);
  if (errno != 0) return NULL;
  // zstd reads all over the segment, which with small pages keeps missing the processor's page cache.
  madvise(memory, SEGMENT_BYTES, MADV_HUGEPAGE);
  workspace->segment = memory;
  return memory;
}

void free_workspace(struct workspace *workspace) {
  // A thread's own heap is not trimmed, so the pages are given back here.
  if (workspace->segment) madvise(workspace->segment, MAX_SEGMENT_BYTES, MADV_DONTNEED);
  free(workspace->segment);
  ZSTD_freeCCtx(workspace->compressor);
  ZSTD_freeDCtx(workspace->decompressor);
}

const char *take_text(struct bytes *texts) {
  uint8_t *end = texts->length > 0 ? memchr(texts->data, 0, texts->length) : NULL;
  if (!end) return NULL;
  const char *text = (const char *)texts->data;
  texts->length -= (size_t)(end + 1 - texts->data);
  texts->data = end + 1;
  return text;
}

bool is_within(double value, double min, double max) {
  return value >= min && value <= max;
}

enum status fail_call(struct task *task, const char *call) {
  task->error = errno;
  task->detail = call;
  return SYSTEM_ERROR;
}
