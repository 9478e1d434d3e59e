import './uniwind-styles';
import { Pressable } from 'uniwind/components/Pressable';
import { Text } from 'uniwind/components/Text';
import { TextInput } from 'uniwind/components/TextInput';
import { View } from 'uniwind/components/View';
import { createWithViews } from './views';

export const scenes = createWithViews({ View, Text, TextInput, Pressable }, (className) => ({
  className,
}));
