import { main } from './bundle.js';

await main('turn-post');
