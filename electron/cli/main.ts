#!/usr/bin/env node
import { guardOutput } from './output';
import { runProgram } from './program';

guardOutput();
void runProgram(process.argv.slice(2));
