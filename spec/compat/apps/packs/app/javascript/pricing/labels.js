export const inCart = (count) => `${count} in the cart`;
