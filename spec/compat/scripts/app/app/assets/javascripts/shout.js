var shout = (text) => text.toUpperCase();
