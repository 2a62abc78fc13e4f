import { render } from 'preact';
import { Playground } from './components/playground.js';

render(<Playground />, document.getElementById('playground') as HTMLElement);
