import { createRoot } from 'react-dom/client';
import { App } from 'strictwind-example-shared';
import './app.css';

createRoot(document.getElementById('root')!).render(<App />);
