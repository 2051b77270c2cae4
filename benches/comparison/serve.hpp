// The other end of cpp.rs. A program reads its operands as fractions in hexadecimal, and writes
// one line with the results of a first pass. Then it answers each "PASSES SAMPLES" with the
// nanoseconds that the quickest sample took.
#pragma once

#include <algorithm>
#include <climits>
#include <ctime>
#include <iostream>

// Nanoseconds of this thread's processor time, as on the Rust side.
inline long long now() {
  timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return time.tv_sec * 1'000'000'000LL + time.tv_nsec;
}

template <class Pass> long long time_passes(size_t passes, Pass pass) {
  long long start = now();
  while (passes--) pass();
  return now() - start;
}

// Ends the line of results, and answers with `time(passes)` until the input ends.
template <class Time> void serve(Time time) {
  std::cout << std::endl;
  for (size_t passes, samples; std::cin >> passes >> samples;) {
    long long least = LLONG_MAX;
    while (samples--) least = std::min(least, time(passes));
    std::cout << least << std::endl;
  }
}
