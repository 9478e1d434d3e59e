/** Stands for the Tailwind file, which an Expo app imports for the web and Jest cannot read. */
export = {};
