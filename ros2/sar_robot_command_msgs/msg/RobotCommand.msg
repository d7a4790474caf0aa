int8 SLEEP=0
int8 WAKEUP=1
int8 DO=2

std_msgs/Header header
int8 command
string id
bool interrupt
string properties
