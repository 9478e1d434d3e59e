/** The benchmark's app. A scene is a function that gives an element, and is loaded only by the process that shows it. */
import { Component, createElement } from 'react';
import { AppRegistry, Text, View } from 'react-native';

const SIDES = {
  ours: () => require('./ours'),
  strict: () => require('./strict'),
  uniwind: () => require('./uniwind'),
  hand: () => require('./hand'),
};

function countFibers({ child }) {
  let count = 0;
  for (let fiber = child; fiber; fiber = fiber.sibling) count += 1 + countFibers(fiber);
  return count;
}

class Stage extends Component {
  // An app has drawn a view and a text before it comes to any screen.
  state = { draw: () => createElement(View, null, createElement(Text, null, 'Start')) };

  componentDidMount() {
    globalThis.stage = {
      load: (side) => SIDES[side]().scenes,
      show: (draw) => this.setState({ draw }),
      countFibers: () =>
        Math.max(...[this._reactInternals, this._reactInternals.alternate].map(countFibers)),
    };
  }

  render() {
    return this.state.draw();
  }
}

AppRegistry.registerComponent('Stage', () => Stage);
