/** The console declined to send a command. Nothing reached IMS. */
export class Refusal extends Error {}
