std_msgs/Header header
string book_name
int8 current_page
int8 total_num_pages
bool touch_enabled
bool buttons_shown
