/** React Native's event loop, on a clock that moves only when it is told to. */

export const FRAME = 16;

interface Task {
  run: () => unknown;
  due: number;
  priority: number;
}

const NORMAL_PRIORITY = 3;

/** A bundle may replace the global one. */
const { setImmediate } = globalThis;

export interface EventLoop {
  now: () => number;
  /** The CPU time that tasks have taken, in milliseconds. */
  getBusyTime: () => number;
  /** Queues a task. */
  later: (run: () => unknown, delay?: number) => void;
  /** Runs all tasks that are due within so many milliseconds. */
  advance: (milliseconds: number) => Promise<void>;
  /** The timers, and the scheduler that React finds on a phone. */
  globals: object;
}

/** `afterTask` runs once a task and its microtasks are over, which is when a phone paints. */
export function createEventLoop(afterTask: () => void): EventLoop {
  const tasks = new Map<number, Task>();
  // A scroll view takes the time 0 for the end of a scroll.
  let now = 1_000;
  let count = 0;
  let busyTime = 0;

  function later(run: Task['run'], delay = 0, priority = NORMAL_PRIORITY): number {
    tasks.set(++count, { run, due: now + delay, priority });
    return count;
  }

  function findNext(end: number): [number, Task] | undefined {
    let next: [number, Task] | undefined;
    for (const [id, task] of tasks) {
      const order = next ? task.due - next[1].due || task.priority - next[1].priority : -1;
      if (task.due <= end && order < 0) next = [id, task];
    }
    return next;
  }

  async function advance(milliseconds: number): Promise<void> {
    const end = now + milliseconds;
    for (let next = findNext(end); next; next = findNext(end)) {
      const [id, { run, due }] = next;
      tasks.delete(id);
      now = due;
      const start = process.cpuUsage();
      run();
      await new Promise(setImmediate);
      const { user, system } = process.cpuUsage(start);
      busyTime += (user + system) / 1000;
      afterTask();
    }
    now = end;
  }

  function schedule(priority: number, work: (hasTimedOut: boolean) => unknown): { id: number } {
    function run(): void {
      const rest = work(false);
      if (typeof rest === 'function') handle.id = schedule(priority, rest as typeof work).id;
    }
    const handle = { id: later(run, 0, priority) };
    return handle;
  }

  function setInterval(run: () => void, delay: number): number {
    function repeat(): void {
      tasks.set(id, { run: repeat, due: now + Math.max(1, delay), priority: NORMAL_PRIORITY });
      run();
    }
    const id = later(repeat, delay);
    return id;
  }

  const cancel = (id: number): unknown => tasks.delete(id);
  return {
    now: () => now,
    getBusyTime: () => busyTime,
    later,
    advance,
    globals: {
      setTimeout: (run: () => void, delay?: number) => later(run, delay),
      setInterval,
      requestAnimationFrame: (run: (time: number) => void) => later(() => run(now), FRAME),
      clearTimeout: cancel,
      clearInterval: cancel,
      cancelAnimationFrame: cancel,
      nativePerformanceNow: () => now,
      nativeRuntimeScheduler: {
        unstable_ImmediatePriority: 1,
        unstable_UserBlockingPriority: 2,
        unstable_NormalPriority: NORMAL_PRIORITY,
        unstable_LowPriority: 4,
        unstable_IdlePriority: 5,
        unstable_scheduleCallback: schedule,
        unstable_cancelCallback: ({ id }: { id: number }) => cancel(id),
        unstable_getCurrentPriorityLevel: () => NORMAL_PRIORITY,
        unstable_shouldYield: () => false,
        unstable_requestPaint() {},
        unstable_now: () => now,
      },
    },
  };
}
