const Avatar = () => <b>Face</b>;
