import { registerRootComponent } from 'expo';
import { Root } from './src/Root';
import './src/app.css';

registerRootComponent(Root);
