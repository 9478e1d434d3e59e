import { planBabel } from './babel.js';
import { planJest, planMetro, planNext, planVite } from './bundlers.js';
import { planPostcss } from './postcss.js';
import type { Framework, Project } from './project.js';
import type { Step } from '../edit/step.js';
import { planStylesheet } from './stylesheet.js';

type Planner = (project: Project) => Step[];

const forWeb =
  (plan: Planner): Planner =>
  (project) =>
    project.hasWeb ? plan(project) : [];

const PLANNERS: Record<Framework, Planner[]> = {
  Vite: [planVite, planPostcss],
  'Next.js': [planNext, planPostcss],
  Expo: [planMetro, forWeb(planBabel), forWeb(planPostcss), planJest],
  'React Native': [planMetro, planJest],
};

/** All that the app's files lack. It only reads. */
export function makePlan(project: Project): Step[] {
  return [
    ...PLANNERS[project.framework].flatMap((plan) => plan(project)),
    ...planStylesheet(project),
  ];
}
