import { Slot, Slottable } from '../shared/part.js';

export { Slot as Root, Slot, Slottable };

export const createSlot = (): typeof Slot => Slot;
export const createSlottable = (): typeof Slottable => Slottable;
