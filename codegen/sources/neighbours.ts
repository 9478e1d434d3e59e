import type { SourceFile } from './scan.js';

/** Signs that a file hands class names to the DOM itself. */
const USES_CLASS_NAMES =
  /\bclass(Name|List)?\s*[=:.]|[cC]lassNames?\s*[=:]|\b(cva|clsx|cn|classnames|twMerge|twJoin)\(/;

/** A class name that is not written in place may come from any file. */
const COMPUTES_CLASS_NAME = /\bclass(Name)?\s*(=\s*\{|:)\s*[^\s'"]/;

const LITERAL_OF_TW = /\btw\(\s*('[^'\n]*'|"[^"\n]*")/g;

/** The source text whose classes need Tailwind's own rules, beside the table's atoms. */
export function listNeighbours(files: readonly SourceFile[]): SourceFile[] {
  const isComputed = files.some(({ text }) => COMPUTES_CLASS_NAME.test(text));
  return files.flatMap((file) => {
    if (USES_CLASS_NAMES.test(file.text)) return file;
    return isComputed ? { ...file, text: file.text.replace(LITERAL_OF_TW, '') } : [];
  });
}
