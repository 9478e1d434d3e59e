import { PICTURES } from './pictures';

export interface Hike {
  id: number;
  name: string;
  day: string;
  kilometres: number;
}

export const GOAL_KILOMETRES = 180;

export const TRAILS = [
  { name: 'Dawn Ridge', grade: 'Hard', kilometres: 18, picture: PICTURES.ridge },
  { name: 'Pine Hollow', grade: 'Easy', kilometres: 7, picture: PICTURES.forest },
  { name: 'Amber Dunes', grade: 'Medium', kilometres: 12, picture: PICTURES.dunes },
  { name: 'Moon Lake', grade: 'Easy', kilometres: 9, picture: PICTURES.lake },
];

export const HIKES: Hike[] = [
  { id: 7, name: 'Dawn Ridge', day: '14 June', kilometres: 18 },
  { id: 6, name: 'Moon Lake', day: '8 June', kilometres: 9 },
  { id: 5, name: 'Old Mill Loop', day: '31 May', kilometres: 14 },
  { id: 4, name: 'Amber Dunes', day: '24 May', kilometres: 12 },
  { id: 3, name: 'Heron Marsh', day: '10 May', kilometres: 11 },
  { id: 2, name: 'Pine Hollow', day: '3 May', kilometres: 7 },
  { id: 1, name: 'Quarry Steps', day: '19 April', kilometres: 19 },
];

/** Takes a moment, as a request to your server would. */
export async function saveHike(name: string, kilometres: number): Promise<Hike> {
  await new Promise((resolve) => setTimeout(resolve, 800));
  return { id: Date.now(), name, day: 'Today', kilometres };
}
