var LegacyPage = () => "Retired";
