/** The name that `word` most likely is a typing error for, if any is close enough. */
export function findNearest(word: string, names: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let limit = word.length < 5 ? 2 : word.length < 10 ? 3 : 4;
  for (const name of names) {
    if (Math.abs(name.length - word.length) >= limit) continue;
    const distance = measureDistance(word, name, limit);
    if (distance < limit) {
      nearest = name;
      limit = distance;
    }
  }
  return nearest;
}

/** Edit distance, given up at `limit`. Two swapped letters count for less than any other edit. */
function measureDistance(from: string, to: string, limit: number): number {
  let older: number[] = [];
  let previous = [0];
  for (let column = 1; column <= to.length; column++) previous.push(column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    let least = row;
    for (let column = 1; column <= to.length; column++) {
      let cost = Math.min(
        previous[column]! + 1,
        current[column - 1]! + 1,
        previous[column - 1]! + (from[row - 1] === to[column - 1] ? 0 : 1),
      );
      if (row > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]) {
        cost = Math.min(cost, older[column - 2]! + 0.9);
      }
      current.push(cost);
      least = Math.min(least, cost);
    }
    if (least >= limit) return limit;
    older = previous;
    previous = current;
  }
  return previous[to.length]!;
}
