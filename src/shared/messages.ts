import { quote } from './report.js';
import { splitVariants } from './split-variants.js';

export function sayUnknown(name: string, suggestion: string | undefined): string {
  const hint = suggestion ? ` Did you mean ${quote(suggestion)}?` : '';
  return `${quote(name)} is not a Tailwind class.${hint}`;
}

export function sayNotOnWeb(name: string, reason: string): string {
  return `${quote(name)} has no effect on the web: ${reason}.`;
}

export function sayPartlyOnWeb(name: string, reason: string): string {
  return `${quote(name)} lacks one of its rules on the web: ${reason}.`;
}

export function sayNotOnNative(name: string, reason: string, prefix = ''): string {
  const parts = splitVariants(name);
  const message = `${quote(name)} has no effect on native: ${reason}.`;
  if (parts.some((part) => /^(native|ios|android)$/.test(part))) return message;
  parts.splice(prefix ? 1 : 0, 0, 'web');
  return `${message} Write ${quote(parts.join(':'))} if that is intended.`;
}

export function sayNeedsLayer(name: string, reason: string): string {
  return `${quote(name)} has no effect on native without the element layer: ${reason}. Let the Metro plugin switch the layer on, or import html from "strictwind/react".`;
}

export function sayMissing(name: string, predeclared: boolean): string {
  return predeclared
    ? `${quote(name)} is not in the pre-declared table. Get a table of your app's own classes: add the strictwind plugin for Vite, Next.js or Metro, or run "strictwind generate --css app.css --out generated" and import tw from there.`
    : `${quote(name)} is not in your app's table. Write the whole class name in a file that Tailwind scans (see @source), then run "strictwind generate" again if no bundler plugin does that for you.`;
}
