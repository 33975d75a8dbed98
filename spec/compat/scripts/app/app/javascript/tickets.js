export const tickets = { first: 1 };
