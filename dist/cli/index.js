#!/usr/bin/env node
import { main } from './bundle.js';

await main();
