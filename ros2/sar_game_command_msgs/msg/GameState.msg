int8 STORYTELLING=0

int8 START=0
int8 IN_PROGRESS=1
int8 PAUSED=2
int8 USER_TIMEOUT=3
int8 END=4
int8 READY=5
int8 TUTORIAL=6

std_msgs/Header header
int8 game
int8 state
string performance
