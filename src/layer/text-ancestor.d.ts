/** React Native keeps this module for React Strict DOM, and gives it no types. */
declare module 'react-native/Libraries/Text/TextAncestor' {
  const TextAncestor: import('react').Context<boolean>;
  export default TextAncestor;
}
