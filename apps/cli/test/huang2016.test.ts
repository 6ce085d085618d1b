// The evidence for a note in huang2016's claims.yaml: its rivals search along directions that point uphill.
import { createRule } from '@nlcg/directions';
import { createLineSearch } from '@nlcg/line-search';
import { minimize } from '@nlcg/minimize';
import { createProblem } from '@nlcg/problems';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inApp } from './cli.js';

const printed = [
  ...readFileSync(inApp('studies/huang2016/printed.csv'), 'utf8').matchAll(/^(\S+) n=(\d+),rmil,(\d+),/gm),
].map(([, id, n, iterations]) => ({ problem: createProblem(id, Number(n)), iterations: Number(iterations) }));

const dot = (u, v) => u.reduce((sum, entry, i) => sum + entry * v[i], 0);

function iterationsWithoutSafeguard(problem) {
  const [rule, search] = [createRule('rmil'), createLineSearch('modified-armijo').start()];
  let x = Float64Array.from(problem.start());
  let g = new Float64Array(x.length);
  let value = problem.valueAndGradient(x, g);
  let d = g.map((entry) => -entry);
  let iterations = 0;
  for (; iterations < 2000 && Math.sqrt(dot(g, g)) > 1e-6; iterations++) {
    const along = (step) => x.map((entry, i) => entry + step * d[i]);
    const [p, dd] = [g, dot(d, d)];
    g = new Float64Array(x.length);
    const valueAt = (step) => problem.valueAndGradient(along(step), g);
    x = along(search({ value, slope: dot(p, d), squaredLength: dd, valueAt }, 1));
    value = problem.valueAndGradient(x, g);
    const { a, b } = rule.direction({ gy: dot(g, g) - dot(g, p), dd });
    d = g.map((entry, i) => a * entry + b * d[i]);
  }
  return iterations;
}

const iterationsWithSafeguard = (problem) =>
  minimize(problem, problem.start(), { method: 'rmil', lineSearch: 'modified-armijo', norm: 'euclidean' })
    .iterations;

test('the printed iterations of rmil need a loop with no safeguard', () => {
  const matches = (count) =>
    printed.filter(({ problem, iterations }) => count(problem) === iterations).length;
  expect(printed).toHaveLength(23);
  expect(matches(iterationsWithoutSafeguard)).toBe(15);
  expect(matches(iterationsWithSafeguard)).toBe(0);
});
