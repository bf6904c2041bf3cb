/** Bounds on deliveries. A receiver is an origin: scheme, host and port. */
export interface WebhookLimits {
  running: number;
  runningPerReceiver: number;
  waiting: number;
  waitingPerReceiver: number;
}

interface Job {
  lane: string;
  run(): Promise<void>;
}

/** A queue in which each lane gets only a share, so that a stuck one holds up no other. */
export function createLanes(limits: WebhookLimits) {
  const running = new Set<Job>();
  const runningIn = new Map<string, number>();
  const waiting: Job[] = [];

  const canStart = ({ lane }: Job) =>
    running.size < limits.running && (runningIn.get(lane) ?? 0) < limits.runningPerReceiver;

  function count(lane: string, change: number): void {
    const total = (runningIn.get(lane) ?? 0) + change;
    if (total > 0) runningIn.set(lane, total);
    else runningIn.delete(lane);
  }

  function start(job: Job): void {
    running.add(job);
    count(job.lane, 1);
    void job.run().finally(() => {
      running.delete(job);
      count(job.lane, -1);
      const index = waiting.findIndex(canStart);
      if (index >= 0) waiting.splice(index, 1).forEach(start);
    });
  }

  return {
    /** False if there is no room. `run` must not reject. */
    add(job: Job): boolean {
      if (canStart(job)) {
        start(job);
        return true;
      }
      const hasRoom =
        waiting.length < limits.waiting &&
        waiting.filter(({ lane }) => lane === job.lane).length < limits.waitingPerReceiver;
      if (hasRoom) waiting.push(job);
      return hasRoom;
    },
  };
}
