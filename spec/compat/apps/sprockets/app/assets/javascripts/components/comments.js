var Comments = {};
