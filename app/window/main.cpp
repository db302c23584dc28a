#include "app/window/launch.h"

int main(int argc, char** argv) {
    return skyglint::launchWindow(argc, argv);
}
