import { keep } from './bundle.js';

await keep();
