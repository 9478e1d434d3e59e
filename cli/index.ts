#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { StrictwindError } from '../codegen/error.js';
import { addCheck } from './check.js';
import { addConvert } from './convert.js';
import { addExplain } from './explain.js';
import { addGenerate } from './generate.js';
import { addInit } from './init.js';

/** 1 is for what a command found: a stale table, a wrong class. */
const CANNOT_RUN = 2;

const { version } = createRequire(import.meta.url)('strictwind/package.json') as {
  version: string;
};
const program = new Command('strictwind')
  .description('Tailwind class strings as React Strict DOM styles')
  .version(version)
  .showHelpAfterError('Run with --help for usage.')
  .exitOverride();
addInit(program);
addConvert(program);
addGenerate(program);
addCheck(program);
addExplain(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError))
    console.error(error instanceof StrictwindError ? error.message : error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : CANNOT_RUN;
}
