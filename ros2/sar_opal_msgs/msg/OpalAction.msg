std_msgs/Header header
string object_name
string object_two_name
string action
float32[] position
float32[] position_two
string message
