import { Pressable, Text, TextInput, View } from 'react-native';
import styles from './styles.json';
import { createWithViews } from './views';

export const scenes = createWithViews({ View, Text, TextInput, Pressable }, (classes) => ({
  style: styles[classes],
}));
