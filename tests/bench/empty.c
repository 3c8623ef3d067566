/* Linked to cgramc's libraries, this shows what starting any such program costs. */
int main(void) {
    return 0;
}
