module example {
    requires dev.haversack;
}
