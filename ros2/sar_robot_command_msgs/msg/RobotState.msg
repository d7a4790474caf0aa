std_msgs/Header header
bool doing_action
bool is_playing_sound
