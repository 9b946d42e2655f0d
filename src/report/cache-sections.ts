/** A section of the log for each cache. Warnings are left to the front: see `warningsOf`. */
import { essentialFactsOf, factsOf } from './facts.ts';
import { explainHeadline, type Headline, headlineText, restoreHeadline, saveHeadline } from './headline.ts';
import type { AnyOutcome, RestoreReport, SaveReport } from './report.ts';
import { factLines, type Section, section } from './section.ts';

function sectionOf(headline: Headline, outcome: AnyOutcome): Section {
  return section(headlineText(headline), factLines(factsOf(outcome)), factLines(essentialFactsOf(outcome)));
}

export function restoreSections(report: RestoreReport): Section[] {
  return report.caches.map((outcome) => sectionOf(restoreHeadline(outcome), outcome));
}

export function saveSections(report: SaveReport): Section[] {
  return report.caches.map((outcome) => sectionOf(saveHeadline(outcome), outcome));
}

/** Whoever asks for an explanation wants every detail, so all of them are essential. */
export function explainSections(report: RestoreReport): Section[] {
  return report.caches.map((outcome) => section(headlineText(explainHeadline(outcome)), factLines(factsOf(outcome))));
}
