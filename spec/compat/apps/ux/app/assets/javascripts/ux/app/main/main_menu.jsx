const MainMenu = ({ current }) => <nav>{`Menu of ${current}`}</nav>;
