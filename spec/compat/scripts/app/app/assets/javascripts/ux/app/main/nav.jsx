const Nav = () => <nav>Menu</nav>;
