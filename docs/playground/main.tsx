import { render } from 'preact';
import { App } from './app.js';

const root = document.getElementById('workbench');
if (root) {
  root.replaceChildren();
  render(<App />, root);
}
