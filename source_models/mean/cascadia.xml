<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Cascadia: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="cascadia_cascadia_m650-01" name="Cascadia, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-130.275 51.506 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-129.924 51.718 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-129.594 51.916 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001628102 0.001272225 0.0009951987 0.0007793441 0.0006109889</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m650-02" name="Cascadia, M6.5 to 7, km 0 to 383">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-127.462 49.025 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-126.846 49.265 15.60 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-126.268 49.486 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0187731 0.01475615 0.01161191 0.009148215 0.007215721</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m650-03" name="Cascadia, M6.5 to 7, km 359 to 514">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-126.339 48.113 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-125.737 48.322 15.45 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-125.174 48.513 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00954569 0.007501642 0.005902011 0.004648859 0.003666101</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m650-04" name="Cascadia, M6.5 to 7, km 498 to 784">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.219 45.751 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.451 48.236 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.582 45.826 15.24 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -125.863 48.457 15.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.990 45.893 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.315 48.658 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01965884 0.01545441 0.01216302 0.009583704 0.007560259</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m650-05" name="Cascadia, M6.5 to 7, km 768 to 946">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.210 44.270 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.234 45.908 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.604 44.273 14.95 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.574 45.991 15.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.046 44.274 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.963 46.064 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.008622543 0.006778049 0.0053342 0.004202784 0.003315256</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m650-06" name="Cascadia, M6.5 to 7, km 927 to 1058">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.192 43.280 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.544 43.312 15.79 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.942 43.338 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004955134 0.003897485 0.003069086 0.002419564 0.001909752</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m650-07" name="Cascadia, M6.5 to 7, km 1037 to 1166">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.998 42.319 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.222 43.465 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.441 42.338 14.70 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.579 43.490 15.91</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.930 42.353 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.981 43.509 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005703748 0.004481545 0.003525247 0.002776221 0.002188922</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m650-08" name="Cascadia, M6.5 to 7, km 1146 to 1308">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.929 41.084 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.027 42.493 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.352 41.196 15.09 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.452 42.514 14.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.817 41.297 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.923 42.531 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005535633 0.004352067 0.003425459 0.00269926 0.002129522</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m650-09" name="Cascadia, M6.5 to 7, km 1286 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004523095 0.00355616 0.002799101 0.002205744 0.001740202</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m650-10" name="Cascadia, M6.5 to 7, km 1358 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.896 40.628 7.57</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.279 40.773 15.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.706 40.904 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001001456 0.0007824422 0.0006119866 0.0004791939 0.0003756402</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m700-01" name="Cascadia, M7 to 7.5, km 0 to 72">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-129.906 51.282 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-129.553 51.492 16.54 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-129.221 51.688 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009842628 0.0007761886 0.0006128579 0.0004845199 0.0003835777</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m700-02" name="Cascadia, M7 to 7.5, km 0 to 405">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-127.263 48.882 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-126.652 49.140 15.33 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-126.081 49.377 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005507232 0.004354817 0.003447934 0.002733522 0.002170158</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m700-03" name="Cascadia, M7 to 7.5, km 349 to 539">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-126.169 47.912 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.646 49.288 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-125.541 48.104 15.61 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.076 49.487 16.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.954 48.279 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.541 49.669 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002986685 0.002360803 0.001868459 0.001480755 0.00117514</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m700-04" name="Cascadia, M7 to 7.5, km 498 to 801">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.215 45.599 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.451 48.236 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.597 45.665 15.40 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -125.863 48.457 15.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.023 45.724 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.315 48.658 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005655407 0.004471817 0.003540437 0.002806758 0.002228221</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m700-05" name="Cascadia, M7 to 7.5, km 758 to 964">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.214 44.108 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.247 45.999 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.605 44.108 15.01 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.086 14.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.044 44.105 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.949 46.163 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002538383 0.002007339 0.00158942 0.001260184 0.001000545</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m700-06" name="Cascadia, M7 to 7.5, km 917 to 1175">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.988 42.241 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.207 44.529 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.438 42.261 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.607 44.541 14.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.932 42.276 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.053 44.549 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003025585 0.002392352 0.001894065 0.001501555 0.001192052</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m700-07" name="Cascadia, M7 to 7.5, km 1126 to 1329">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.914 40.890 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.065 42.672 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.318 41.018 14.95 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.466 42.699 15.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.766 41.133 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.913 42.721 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001924749 0.001521655 0.001204512 0.0009547321 0.0007578059</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m700-08" name="Cascadia, M7 to 7.5, km 1276 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.946 41.368 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.393 41.455 15.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.881 41.533 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005584918 0.0004441092 0.0003535885 0.000281879 0.0002250158</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m700-09" name="Cascadia, M7 to 7.5, km 1320 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.920 40.975 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.333 41.096 15.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.788 41.205 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001069675 0.0008426849 0.0006646875 0.0005249668 0.0004151826</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m750-01" name="Cascadia, M7.5 to 8, km 0 to 186">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-128.806 50.551 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-128.450 50.763 16.45 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-128.114 50.960 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007653 0.000609644 0.0004865066 0.0003890206 0.000311789</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m750-02" name="Cascadia, M7.5 to 8, km 0 to 453">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-126.803 48.579 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-126.239 48.827 15.14 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-125.713 49.055 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001451937 0.001156084 0.0009221722 0.0007370796 0.0005905064</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m750-03" name="Cascadia, M7.5 to 8, km 339 to 597">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.796 47.419 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.681 49.372 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-125.098 47.573 15.97 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.140 49.557 16.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.443 47.712 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.632 49.727 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001094657 0.0008713014 0.0006947664 0.0005551238 0.0004445807</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m750-04" name="Cascadia, M7.5 to 8, km 508 to 824">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.212 45.384 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.379 48.157 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.616 45.439 15.59 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -125.782 48.370 15.41</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.063 45.488 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.224 48.565 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001407357 0.001120315 0.000893407 0.0007138893 0.0005717573</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m750-05" name="Cascadia, M7.5 to 8, km 728 to 978">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.222 43.978 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.300 46.270 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.607 43.981 15.21 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.593 46.368 14.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.039 43.980 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.937 46.455 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007049213 0.0005610431 0.0004473353 0.0003573973 0.000286206</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m750-06" name="Cascadia, M7.5 to 8, km 877 to 1228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.957 41.787 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.213 44.895 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.420 41.834 14.96 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.620 44.925 15.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.926 41.875 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.071 44.951 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001079336 0.0008591784 0.0006851633 0.0005475073 0.0004385312</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m750-07" name="Cascadia, M7.5 to 8, km 1116 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.085 42.762 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.474 42.791 15.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.908 42.815 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003746484 0.0002986085 0.000238435 0.0001907763 0.0001530001</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m750-08" name="Cascadia, M7.5 to 8, km 1240 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.954 41.682 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.416 41.738 15.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.921 41.788 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007114388 0.0005666637 0.000452151 0.0003615063 0.0002897048</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m800-01" name="Cascadia, M8 to 8.3, km 0 to 338">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-127.683 49.378 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-127.145 49.562 16.24 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-126.639 49.731 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000467373 0.0003776777 0.0003062757</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m800-02" name="Cascadia, M8 to 8.3, km 0 to 512">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-126.355 48.130 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-125.755 48.341 15.44 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-125.194 48.533 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002839134 0.0002280018 0.0001837142</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m800-03" name="Cascadia, M8 to 8.3, km 319 to 873">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.213 44.937 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.753 49.541 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.621 44.970 15.41 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.269 49.705 16.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.073 44.997 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.814 49.857 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0008025759 0.0006462674 0.0005221795</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m800-04" name="Cascadia, M8 to 8.3, km 698 to 1161">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.004 42.367 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.367 46.539 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.444 42.385 14.71 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.634 46.647 15.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.928 42.400 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.952 46.743 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004498113 0.0003621771 0.0002926164</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m800-05" name="Cascadia, M8 to 8.3, km 967 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.751379e-05 5.389006e-05 4.314943e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m800-06" name="Cascadia, M8 to 8.3, km 1121 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.075 42.717 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.470 42.745 15.07</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.911 42.768 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000407707 0.0003293117 0.0002669298</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m830-01" name="Cascadia, M8.3 to 8.5, km 0 to 482">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-126.572 48.368 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-126.000 48.601 15.23 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-125.467 48.814 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0004420605 0.0003602519</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m830-02" name="Cascadia, M8.3 to 8.5, km 0 to 611">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.711 47.304 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.996 47.449 16.06 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.326 47.579 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.243473e-05 1.012206e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m830-03" name="Cascadia, M8.3 to 8.5, km 289 to 969">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.215 44.064 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.606 44.064 15.05 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.043 44.061 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0004227934 0.000343767</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m830-04" name="Cascadia, M8.3 to 8.5, km 658 to 1224">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.958 41.819 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.489 46.895 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.422 41.863 14.93 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.745 47.017 15.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.928 41.902 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.049 47.126 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001208192 9.790419e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m830-05" name="Cascadia, M8.3 to 8.5, km 877 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.213 44.895 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.620 44.925 15.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.071 44.951 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>7.486082e-06 6.093141e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m830-06" name="Cascadia, M8.3 to 8.5, km 984 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.225 43.926 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.608 43.930 15.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.037 43.930 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003047408 0.0002484766</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m850-01" name="Cascadia, M8.5 to 8.7, km 0 to 657">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.491 46.899 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.746 47.021 15.63 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.051 47.131 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0004941126 0.0004028345</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m850-02" name="Cascadia, M8.5 to 8.7, km 0 to 1095">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.125 42.950 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.489 42.985 15.34 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.899 43.015 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.776701e-05 3.017841e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m850-03" name="Cascadia, M8.5 to 8.7, km 608 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -125.729 47.329 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.017 47.475 16.04</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -124.351 47.607 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.133847e-05 9.220994e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m850-04" name="Cascadia, M8.5 to 8.7, km 774 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.226 45.850 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.575 45.930 15.12</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.971 46.001 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0003264349 0.0002655245</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m870-01" name="Cascadia, M8.7 to 8.9, km 0 to 964">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-125.214 44.104 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.605 44.104 15.01 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-124.044 44.102 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0004306365 0.0002607455</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m870-02" name="Cascadia, M8.7 to 8.9, km 0 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.374171e-05 1.443599e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m870-03" name="Cascadia, M8.7 to 8.9, km 499 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.449 48.234 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -125.861 48.455 15.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.313 48.656 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>0.0002326802 0.0001239485</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m890-01" name="Cascadia, M8.9 to 9, km 0 to 1199">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.968 42.034 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.430 42.062 14.77 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.935 42.086 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0003382095</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m890-02" name="Cascadia, M8.9 to 9, km 0 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>2.268908e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m890-03" name="Cascadia, M8.9 to 9, km 249 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.213 50.111 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.816 50.294 16.49</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.443 50.464 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>0.0001838385</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cascadia_cascadia_m900-01" name="Cascadia, M9 to 9.3, km 0 to 1395">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-124.736 40.315 9.47 -124.758 40.403 8.84 -124.891 40.557 7.60 -124.909 40.832 7.50 -124.944 41.281 7.50 -124.952 41.630 7.50 -124.962 41.971 7.50 -124.987 42.229 7.50 -125.008 42.404 7.50 -125.123 42.940 7.50 -125.166 43.117 7.50 -125.236 43.553 7.50 -125.233 43.815 7.50 -125.214 44.078 7.50 -125.205 44.438 7.50 -125.217 45.169 7.50 -125.210 45.446 7.50 -125.221 45.817 7.50 -125.260 46.090 7.50 -125.341 46.450 7.50 -125.419 46.717 7.50 -125.525 46.983 7.50 -125.666 47.245 7.50 -126.235 47.998 7.50 -126.596 48.394 7.50 -126.842 48.613 7.50 -127.128 48.801 7.50 -127.325 48.919 7.50 -127.496 49.051 7.50 -127.610 49.205 7.50 -127.716 49.455 7.50 -127.790 49.627 7.50 -127.895 49.796 7.50 -128.042 49.954 7.50 -128.375 50.259 7.50 -128.559 50.401 7.50 -128.764 50.529 7.50 -129.315 50.810 7.50 -129.504 50.942 7.50 -129.927 51.300 7.50 -130.659 51.731 7.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-124.169 40.455 16.39 -124.188 40.543 16.16 -124.268 40.706 15.05 -124.308 40.965 14.91 -124.386 41.377 15.23 -124.415 41.691 15.10 -124.427 42.002 14.79 -124.438 42.249 14.68 -124.445 42.422 14.72 -124.488 42.976 15.32 -124.514 43.155 15.68 -124.596 43.574 15.97 -124.610 43.822 15.54 -124.605 44.078 15.02 -124.604 44.445 14.89 -124.630 45.213 15.64 -124.612 45.505 15.57 -124.575 45.895 15.17 -124.573 46.182 14.82 -124.613 46.555 14.87 -124.675 46.832 15.29 -124.780 47.109 15.79 -124.943 47.385 16.10 -125.620 48.197 15.55 -126.027 48.630 15.21 -126.279 48.865 15.13 -126.535 49.062 15.21 -126.706 49.176 15.39 -126.880 49.287 15.65 -127.012 49.417 16.05 -127.204 49.626 16.33 -127.334 49.784 16.35 -127.472 49.954 16.40 -127.630 50.124 16.55 -127.994 50.454 16.43 -128.193 50.606 16.43 -128.407 50.741 16.44 -128.966 51.025 16.50 -129.152 51.155 16.52 -129.574 51.510 16.54 -130.311 51.945 16.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-123.641 40.582 25.00 -123.657 40.670 25.00 -123.690 40.841 25.00 -123.751 41.085 25.00 -123.869 41.462 25.00 -123.918 41.745 25.00 -123.936 42.028 25.00 -123.933 42.264 25.00 -123.927 42.437 25.00 -123.899 43.005 25.00 -123.908 43.187 25.00 -123.999 43.590 25.00 -124.032 43.824 25.00 -124.043 44.075 25.00 -124.049 44.448 25.00 -124.085 45.252 25.00 -124.056 45.557 25.00 -123.976 45.964 25.00 -123.936 46.263 25.00 -123.938 46.648 25.00 -123.982 46.934 25.00 -124.083 47.222 25.00 -124.266 47.511 25.00 -125.044 48.378 25.00 -125.497 48.845 25.00 -125.754 49.094 25.00 -125.981 49.301 25.00 -126.127 49.412 25.00 -126.302 49.504 25.00 -126.450 49.611 25.00 -126.724 49.784 25.00 -126.905 49.929 25.00 -127.075 50.099 25.00 -127.241 50.282 25.00 -127.636 50.636 25.00 -127.848 50.796 25.00 -128.071 50.938 25.00 -128.638 51.225 25.00 -128.821 51.354 25.00 -129.242 51.705 25.00 -129.983 52.145 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.05" binWidth="0.1"><occurRates>0.0002495687 6.534098e-05 3.391453e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
