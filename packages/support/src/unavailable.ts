/** Something that the work needs is down, full or closing for now, so the same work may succeed later. */
export class Unavailable extends Error {}
