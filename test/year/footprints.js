// What happens when two people change one thing unknown to each other is the subject of test/late.
// Here they keep out of each other's way, except in steps that `merge`: those name the one part of a
// task that they change, and two changes of different parts both stay.

import { ancestorsOf } from './model/world.js';
import { idsIn, STEPS } from './steps/index.js';

/** Lists what a step names or changes: whole families of tasks, and whole projects. */
export function footprintOf(step, before, after) {
  const { merges, reachesProject = false, namesAll = false } = STEPS[step.does];
  const changed = (kind) =>
    Object.keys({ ...before[kind], ...after[kind] }).filter(
      (id) => JSON.stringify(before[kind][id]) !== JSON.stringify(after[kind][id]),
    );
  const families = [before, after].flatMap((world) =>
    [...idsIn(step), ...changed('tasks')]
      .flatMap((tid) => world.tasks[tid] ?? [])
      .map((task) => ancestorsOf(world, task).at(-1) ?? task),
  );
  const visited = [
    ...families.map(({ pid }) => pid),
    ...(namesAll ? Object.keys(before.projects) : [step.pid ?? []].flat()),
  ];
  return {
    part: merges?.(step),
    families: families.map(({ tid }) => tid),
    visited,
    projects: [...changed('projects'), ...(reachesProject ? visited : [])],
  };
}

export function clashes(one, other) {
  if (one.part && other.part && one.part !== other.part) return false;
  return (
    overlap(one.families, other.families) ||
    overlap(one.projects, [...other.projects, ...other.visited]) ||
    overlap(other.projects, one.visited)
  );
}

const overlap = (some, others) => some.some((id) => others.includes(id));
