int8 STORYTELLING=0

int8 START=0
int8 CONTINUE=1
int8 PAUSE=2
int8 END=3
int8 WAIT_FOR_RESPONSE=4
int8 SKIP_RESPONSE=5
int8 PLAY_TUTORIAL=6

std_msgs/Header header
int8 game
int8 command
int8 level
