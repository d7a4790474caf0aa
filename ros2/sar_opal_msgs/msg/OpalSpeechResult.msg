std_msgs/Header header
string word
string[] syllables
