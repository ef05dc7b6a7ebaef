/** Runs requests one at a time. One that a later request on its topic has overtaken is dropped, and gives `undefined`. */
export function createQueue(): <Answer>(
  topic: string,
  request: () => Promise<Answer>,
) => Promise<Answer | undefined> {
  const latest = new Map<string, unknown>();
  let running: Promise<unknown> = Promise.resolve();
  return (topic, request) => {
    latest.set(topic, request);
    const answer = running.then(() => (latest.get(topic) === request ? request() : undefined));
    running = answer.catch(() => {});
    return answer;
  };
}
