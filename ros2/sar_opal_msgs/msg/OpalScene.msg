std_msgs/Header header
string[] objects
