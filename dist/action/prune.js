import { main } from './bundle.js';

await main('prune');
