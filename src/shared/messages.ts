import { quote } from './report.js';
import { splitVariants } from './split-variants.js';
import { isStyleProperty } from './style-key.js';

/** A name that a selector can hold without escapes. */
const PLAIN_NAME = /^[a-z_][\w-]{0,100}$/i;

export function sayUnknown(name: string, suggestion: string | undefined): string {
  const message = `${quote(name)} is not a Tailwind class.`;
  if (isStyleProperty(name))
    return `${message} If it is the property of a style, make that style with css.create().`;
  if (suggestion) return `${message} Did you mean ${quote(suggestion)}?`;
  return PLAIN_NAME.test(name)
    ? `${message} To keep it as a plain class on the web, add ".${name} {}" to your Tailwind CSS file.`
    : message;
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

/** The class looks right, but only Tailwind's compiler can say for sure, and it has not seen it. */
export function sayMissing(name: string, predeclared: boolean): string {
  return predeclared
    ? `${quote(name)} is not in the pre-declared table. If "strictwind explain" knows it, get a table of your app's own classes: add the strictwind plugin for Vite, Next.js or Metro, or run "strictwind generate --css app.css --out generated" and import tw from there.`
    : `${quote(name)} is not in your app's table. If "strictwind explain" knows it, write the whole class name in a file that Tailwind scans (see @source), then run "strictwind generate" again if no bundler plugin does that for you.`;
}
