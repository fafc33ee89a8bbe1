/** A batch of jobs often shares one signal. They share one listener on it too, because Node warns of more than ten. */
class Followers {
  readonly controllers = new Set<AbortController>();

  handleEvent({ target }: Event): void {
    for (const controller of this.controllers) controller.abort((target as AbortSignal).reason);
  }
}

const followersOf = new WeakMap<AbortSignal, Followers>();

/** Runs a task with a controller of its own, which aborts when `signal` does. */
export async function withOwnController<Result>(
  signal: AbortSignal | undefined,
  task: (own: AbortController) => Promise<Result>,
): Promise<Result> {
  const own = new AbortController();
  if (!signal) return task(own);
  const followers = followersOf.get(signal) ?? new Followers();
  followersOf.set(signal, followers);
  if (followers.controllers.size === 0) signal.addEventListener("abort", followers);
  followers.controllers.add(own);
  try {
    return await task(own);
  } finally {
    followers.controllers.delete(own);
    if (followers.controllers.size === 0) signal.removeEventListener("abort", followers);
  }
}
